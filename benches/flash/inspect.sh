# Reads the images in $images. Each function takes an image's name first.

# The bytes that go into flash, as hex with a space before each byte.
contents() {
    od -An -v -tx1 "$images/$1.bin" | tr -d '\n'
}

flash_bytes() {
    arm-none-eabi-size "$images/$1.elf" | awk 'NR == 2 { print $1 + $2 }'
}

# The address and the size of the symbol $2.
symbol() {
    arm-none-eabi-nm -S -td "$images/$1.elf" | awk -v name="$2" '$4 == name { print $1 + 0, $2 + 0 }'
}

can_panic() {
    grep -qa 'this image can panic' "$images/$1.bin"
}

# Whether the image holds any of the data that the probe's table $2 points at.
holds_data() {
    local image probe table length address size
    image=$(contents "$1") probe=$(contents probe)
    read -r table length < <(symbol probe "$2")
    while read -r address size; do
        [[ $image == *"${probe:address * 3:size * 3}"* ]] && return
    done < <(od -An -v -tu4 -w8 -j "$table" -N "$length" "$images/probe.bin")
    return 1
}

# Whether the name of a function or a table matches the pattern $2.
holds_symbol() {
    grep -qE "$2" <(arm-none-eabi-nm -C "$images/$1.elf")
}
