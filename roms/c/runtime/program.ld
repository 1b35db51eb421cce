/* The same on every machine. Curio puts a table in place of .text, and the machine's code after .bss. */
ENTRY(_start)

SECTIONS {
  .text 0x1000 : { KEEP(*(.text.__curio_call_trampoline)) *(.text .text.* .gnu.linkonce.t.*) . = ALIGN(4); }
  curio_data_start = .;
  .rodata : { *(.rodata .rodata.* .srodata .srodata.* .data.rel.ro*) }
  .init_array : ALIGN(4) {
    __init_array_start = .;
    KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*))) KEEP(*(.init_array))
    __init_array_end = .;
    __fini_array_start = .;
    KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*))) KEEP(*(.fini_array))
    __fini_array_end = .;
  }
  .data : { *(.data .data.* .sdata .sdata.* .got .got.*) }

  /* There is one thread, which uses these where they lie. */
  .tdata : ALIGN(16) { *(.tdata .tdata.*) }
  .tbss : { *(.tbss .tbss.* .tcommon) }
  __tls_base = SIZEOF(.tdata) > 0 ? ADDR(.tdata) : ADDR(.tbss);
  .bss : {
    . += SIZEOF(.tbss) + ALIGNOF(.tbss);
    *(.sbss .sbss.* .bss .bss.* COMMON)
  }
  curio_data_end = .;

  /DISCARD/ : { *(.curio_content .curio_map_layout .eh_frame .comment .note.*) }
}
