// Runs firmware on simavr's ATmega328P at 16 MHz, and prints what happens, an event a line.
//
// usage: simavr ELF CYCLE_LIMIT [WR_PIN BUSY_PIN]
//
//   pin CYCLE PIN LEVEL    an output changed; pins are numbered as on an Arduino Uno
//   mark CYCLE MARK        the firmware wrote to GPIOR0
//   ready CYCLE            when BUSY fell, or would fall, after the last byte
//   stack BYTES            the peak
//   spent ADDRESS CYCLES   the time on one instruction between the marks Start and Stop
//
// The firmware reads the standard input through GPIOR1, a byte at a time, and then FFh.
// With the two pins, it drives BUSY as a 40S203DA3 does whose D0-D7 are on port D.

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum { CYCLES_A_MICROSECOND = 16, FLASH_BYTES = 32768, PIN_COUNT = 14 };
enum { DDRB = 0x24, PORTB = 0x25, DDRD = 0x2A, PORTD = 0x2B, GPIOR0 = 0x3E, GPIOR1 = 0x4A };
// As in firmware/src/mark.rs.
enum { MARK_START = 1, MARK_STOP = 2, FIRST_ENDING_MARK = 7 };

static bool timing, ended;
static uint64_t spent[FLASH_BYTES];

static void on_mark(avr_t *avr, avr_io_addr_t address, uint8_t mark, void *unused) {
    printf("mark %" PRIu64 " %u\n", avr->cycle, mark);
    if (mark == MARK_START || mark == MARK_STOP) timing = mark == MARK_START;
    ended = mark >= FIRST_ENDING_MARK;
}

static uint8_t on_input(avr_t *avr, avr_io_addr_t address, void *unused) { return getchar(); }

static void log_nothing(avr_t *avr, const int level, const char *format, va_list arguments) {}

// Prints the outputs that changed, and returns those that went from low to high, a bit a pin.
static unsigned watch_pins(const avr_t *avr) {
    static unsigned last_high, last_low;
    unsigned outputs = avr->data[DDRD] | avr->data[DDRB] << 8;
    unsigned levels = avr->data[PORTD] | avr->data[PORTB] << 8;
    unsigned high = outputs & levels, low = outputs & ~levels;
    unsigned changed = (high & ~last_high) | (low & ~last_low), risen = high & last_low;
    for (int pin = 0; changed && pin < PIN_COUNT; pin++) {
        if (changed >> pin & 1) printf("pin %" PRIu64 " %d %u\n", avr->cycle, pin, high >> pin & 1);
    }
    last_high = high, last_low = low;
    return risen;
}

// The datasheet's longest time for a byte. Only the reset, ESC I, takes more than 750 us.
static unsigned busy_cycles(uint8_t byte) {
    static uint8_t previous;
    bool resets = previous == 0x1B && byte == 'I';
    previous = byte;
    return (resets ? 1400 : 750) * CYCLES_A_MICROSECOND;
}

// The stack pointer is set high byte first, and means nothing until its low byte has followed.
static unsigned stack_depth(const avr_t *avr, unsigned instruction) {
    enum { ANY_REGISTER = 0xFE0F, OUT_SPH = 0xBE0E, OUT_SPL = 0xBE0D };
    static bool half_set;
    if ((instruction & ANY_REGISTER) == OUT_SPH) half_set = true;
    if ((instruction & ANY_REGISTER) == OUT_SPL) half_set = false;
    unsigned pointer = avr->data[R_SPL] | avr->data[R_SPH] << 8;
    return half_set || pointer > avr->ramend ? 0 : avr->ramend - pointer;
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    avr_global_logger_set(log_nothing);
    if ((count != 3 && count != 5) || elf_read_firmware(arguments[1], &firmware)) {
        fputs("usage: simavr ELF CYCLE_LIMIT [WR_PIN BUSY_PIN]\n", stderr);
        return 2;
    }
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = CYCLES_A_MICROSECOND * 1000000;
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, GPIOR0, on_mark, NULL);
    avr_register_io_read(avr, GPIOR1, on_input, NULL);

    unsigned wr_mask = 0;
    avr_irq_t *busy = NULL;
    if (count == 5) {
        int pin = atoi(arguments[4]);
        wr_mask = 1u << atoi(arguments[3]);
        busy = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(pin < 8 ? 'D' : 'B'), pin % 8);
    }

    uint64_t limit = strtoull(arguments[2], NULL, 10), ready_at = 0;
    unsigned peak_stack = 0;
    while (!ended && avr->cycle < limit && avr->pc < FLASH_BYTES) {
        unsigned address = avr->pc;
        unsigned instruction = avr->flash[address] | avr->flash[address + 1] << 8;
        uint64_t before = avr->cycle;
        if (avr_run(avr) != cpu_Running) break;
        if (timing) spent[address] += avr->cycle - before;

        unsigned depth = stack_depth(avr, instruction);
        if (depth > peak_stack) peak_stack = depth;
        if (watch_pins(avr) & wr_mask) ready_at = avr->cycle + busy_cycles(avr->data[PORTD]);
        bool is_busy = avr->cycle < ready_at;
        if (busy && busy->value != is_busy) avr_raise_irq(busy, is_busy);
    }

    printf("ready %" PRIu64 "\nstack %u\n", ready_at, peak_stack);
    for (unsigned address = 0; address < FLASH_BYTES; address++) {
        if (spent[address]) printf("spent %u %" PRIu64 "\n", address, spent[address]);
    }
}
