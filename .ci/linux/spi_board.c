// Gives the guest /dev/spidev0.0, which spi-gpio drives on pins 20 to 22 of the simulated chip.

#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/spi/spi_gpio.h>

static struct gpiod_lookup_table wiring = {
	.dev_id = "spi_gpio.0",
	.table = {
		GPIO_LOOKUP("board", 20, "sck", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("board", 21, "mosi", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP("board", 22, "cs", GPIO_ACTIVE_HIGH),
		{},
	},
};

static struct platform_device *port;

static void unplug(void)
{
	if (!IS_ERR(port))
		platform_device_unregister(port);
	gpiod_remove_lookup_table(&wiring);
}

static int plug(void)
{
	const struct spi_gpio_platform_data one_select = { .num_chipselect = 1 };
	// spidev binds only to the parts on its list.
	struct spi_board_info part = { .modalias = "dh2228fv", .mode = SPI_MODE_0 };
	struct device *controller = NULL;
	struct spi_device *device = NULL;

	gpiod_add_lookup_table(&wiring);
	port = platform_device_register_data(NULL, "spi_gpio", 0, &one_select, sizeof(one_select));
	if (!IS_ERR(port))
		controller = device_find_any_child(&port->dev);
	if (controller)
		device = spi_new_device(container_of(controller, struct spi_controller, dev), &part);
	put_device(controller);
	if (device)
		return 0;
	unplug();
	return -ENODEV;
}

module_init(plug);
module_exit(unplug);
MODULE_LICENSE("Dual MIT/GPL");
