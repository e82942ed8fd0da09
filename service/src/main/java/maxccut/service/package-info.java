/**
 * One way in for every front end: {@link maxccut.service.CutService} takes a request on a problem
 * in the user's terms, and returns a result in the same terms. Uses no native code.
 */
@NullMarked
package maxccut.service;

import org.jspecify.annotations.NullMarked;
