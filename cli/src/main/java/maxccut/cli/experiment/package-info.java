/** The commands on run folders. Uses {@code cli.common}, {@code run} and {@code report}. */
package maxccut.cli.experiment;
