/** The commands on graphs: parse, call the service, print. Uses {@code cli.job}. */
@NullMarked
package maxccut.cli.graph;

import org.jspecify.annotations.NullMarked;
