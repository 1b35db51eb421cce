// The gauges that lie over the view.

#pragma once

void draw_panel(unsigned frame);
