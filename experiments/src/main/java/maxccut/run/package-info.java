/** The experiment: its plan, its run folder, and the processes that do the runs. Not API. */
@NullMarked
package maxccut.run;

import org.jspecify.annotations.NullMarked;
