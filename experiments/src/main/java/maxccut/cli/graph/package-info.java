/** The commands on one graph: parse, call the library, print. Uses {@code cli.common}. */
@NullMarked
package maxccut.cli.graph;

import org.jspecify.annotations.NullMarked;
