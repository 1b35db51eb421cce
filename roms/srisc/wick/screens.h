// The title and the ending, which show the same shore before and after the lighthouse is lit.

#pragma once

void show_title(void);
void update_title(void);
void draw_title(void);

void show_ending(void);
void update_ending(void);
void draw_ending(void);
