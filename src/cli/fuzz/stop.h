/* Ctrl-C and its kin, as a request to wind up. */
#ifndef CLI_FUZZ_STOP_H
#define CLI_FUZZ_STOP_H

/* From now on SIGINT, SIGTERM and SIGHUP only interrupt a wait and are noted. */
void stop_on_signals(void);

/* The signal that came, or 0. */
int stop_signal(void);

#endif
