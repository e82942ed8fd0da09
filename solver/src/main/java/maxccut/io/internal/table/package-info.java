/**
 * Edge lists as tables: rudy, CSV and their kin, with titles, headers and counts. Uses {@code text}
 * and {@code edges}.
 */
@NullMarked
package maxccut.io.internal.table;

import org.jspecify.annotations.NullMarked;
