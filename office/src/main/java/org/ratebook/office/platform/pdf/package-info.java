/** Printed documents: a jte template, laid out with the shared print stylesheet and an embedded font, as PDF. */
@NullMarked
package org.ratebook.office.platform.pdf;

import org.jspecify.annotations.NullMarked;
