<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-curio-rom">
    <comment>Curio ROM</comment>
    <icon name="curio"/>
    <glob pattern="*.316"/>
    <glob pattern="*.ngaro"/>
    <glob pattern="*.nvp"/>
    <glob pattern="*.vx"/>
    <glob pattern="*.kram"/>
    <glob pattern="*.srisc"/>
    <glob pattern="*.retro10"/>
    <glob pattern="*.retro11"/>
    <glob pattern="retroImage"/>
    <glob pattern="*.curio"/>
  </mime-type>
  <!-- Without .rm and .vs, which other programs use. -->
  <mime-type type="text/x-curio-source">
    <comment>Curio assembly source</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.316.asm"/>
    <glob pattern="*.ngaro.asm"/>
    <glob pattern="*.nvp.asm"/>
    <glob pattern="*.kram.asm"/>
    <glob pattern="*.srisc.asm"/>
    <glob pattern="*.retro10.asm"/>
    <glob pattern="*.retro11.asm"/>
  </mime-type>
</mime-info>
