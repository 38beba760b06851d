/** Turns away a request that is too large, or one of too many, before anything reads it or opens a session for it. */
@NullMarked
package org.ratebook.office.platform.limits;

import org.jspecify.annotations.NullMarked;
