<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="things" tilewidth="40" tileheight="40" tilecount="1" columns="0" objectalignment="center">
 <tile id="0">
  <image source="../art/nest.png" width="40" height="40"/>
 </tile>
</tileset>
