/** The paper's ILP as plain data, and its export. Uses {@code graph}, and no solver. */
@NullMarked
package maxccut.model;

import org.jspecify.annotations.NullMarked;
