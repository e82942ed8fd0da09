/** The commands on run folders. Uses {@code cli.common}, {@code run} and {@code report}. */
@NullMarked
package maxccut.cli.experiment;

import org.jspecify.annotations.NullMarked;
