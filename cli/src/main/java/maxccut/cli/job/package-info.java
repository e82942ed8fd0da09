/**
 * What a command needs to work on a graph, or on a batch of them: its files, its progress and its
 * printing. Uses {@code cli.common}.
 */
package maxccut.cli.job;
