// Every loop of a user's shader asks lab_step() whether it may go on, so that an endless one ends.
int lab_steps = 0;
bool lab_step() { return ++lab_steps <= 8192; }
bool lab_ran_out() { return lab_steps > 8192; }
