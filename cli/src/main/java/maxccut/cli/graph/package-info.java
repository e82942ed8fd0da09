/** The commands on graphs: parse, call the service, print. Uses {@code cli.job}. */
package maxccut.cli.graph;
