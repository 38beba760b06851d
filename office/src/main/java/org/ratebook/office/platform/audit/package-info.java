/** Proves that the office's records agree with each other. Each area contributes its own checks as beans. */
@NullMarked
package org.ratebook.office.platform.audit;

import org.jspecify.annotations.NullMarked;
