<?xml version="1.0" encoding="UTF-8"?>
<tileset name="tiles" tilewidth="8" tileheight="8" tilecount="4" columns="4">
 <image source="tiles.png" width="32" height="8"/>
 <tile id="0" class="wall">
  <properties>
   <property name="solid" type="bool" value="true"/>
   <property name="grip" type="float" value="0.25"/>
  </properties>
 </tile>
 <tile id="1">
  <properties>
   <property name="solid" type="bool" value="false"/>
  </properties>
 </tile>
 <tile id="2">
  <properties>
   <property name="coin" type="int" value="5"/>
  </properties>
  <animation>
   <frame tileid="2" duration="100"/>
   <frame tileid="1" duration="100"/>
  </animation>
 </tile>
 <tile id="3" type="enemy">
  <properties>
   <property name="hp" type="int" value="1"/>
   <property name="speed" type="int" value="2"/>
   <property name="sight" type="int" value="3"/>
  </properties>
 </tile>
</tileset>
