// Gives the guest /dev/i2c-1, a simulated adapter with two PCF8574s. The port of the one at 27h is
// on pins of the simulated chip, and that of the one at 3Fh leads nowhere.

#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/module.h>

#define PORT_PIN(index, pin) GPIO_LOOKUP_IDX("board", pin, "port", index, GPIO_ACTIVE_HIGH)

static struct gpiod_lookup_table wiring = {
	.dev_id = "i2c-1",
	.table = {
		PORT_PIN(0, 7), PORT_PIN(1, 9), PORT_PIN(2, 14), PORT_PIN(3, 15),
		PORT_PIN(4, 16), PORT_PIN(5, 18), PORT_PIN(6, 23), PORT_PIN(7, 24),
		{},
	},
};

static bool answers = true;
module_param(answers, bool, 0644);

static struct gpio_descs *port;
static u8 levels = 0xFF;

static void set_port(u8 wanted)
{
	int pin;

	for (pin = 0; pin < 8; pin++)
		if ((levels ^ wanted) & BIT(pin))
			gpiod_set_value_cansleep(port->desc[pin], wanted >> pin & 1);
	levels = wanted;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;
	int at;

	for (message = messages; message < messages + count; message++) {
		if (!answers || (message->addr != 0x27 && message->addr != 0x3F))
			return -ENXIO;
		if (message->flags & I2C_M_RD)
			memset(message->buf, levels, message->len);
		else if (message->addr == 0x27)
			for (at = 0; at < message->len; at++)
				set_port(message->buf[at]);
	}
	return count;
}

static u32 abilities(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm algorithm = { .master_xfer = transfer, .functionality = abilities };
static struct i2c_adapter bus = { .owner = THIS_MODULE, .name = "board", .nr = 1, .algo = &algorithm };

static void unplug(void)
{
	if (!IS_ERR(port))
		gpiod_put_array(port);
	gpiod_remove_lookup_table(&wiring);
	i2c_del_adapter(&bus);
}

static int plug(void)
{
	int error = i2c_add_numbered_adapter(&bus);

	if (error)
		return error;
	gpiod_add_lookup_table(&wiring);
	port = gpiod_get_array(&bus.dev, "port", GPIOD_OUT_HIGH);
	if (!IS_ERR(port))
		return 0;
	unplug();
	return PTR_ERR(port);
}

module_init(plug);
module_exit(unplug);
MODULE_LICENSE("Dual MIT/GPL");
