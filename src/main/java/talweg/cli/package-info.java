/** The command line. Only the bare command, which opens the workbench, needs a display. */
package talweg.cli;
