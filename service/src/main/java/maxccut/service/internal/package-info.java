/**
 * The translation between a user's problem and the graph that the algorithms work on, and the keys
 * of a result. Uses nothing of its front door.
 */
package maxccut.service.internal;
