/**
 * The study of when MOH should hand over to LS: its strategies, trials and file. Uses {@code plan}
 * and {@code store}.
 */
@NullMarked
package maxccut.run.handover;

import org.jspecify.annotations.NullMarked;
