/**
 * Files in and out. An area declares an {@code Importer} or {@code Exporter} bean, and gets the command, the page and
 * the API route with it.
 */
@NullMarked
package org.ratebook.office.platform.files;

import org.jspecify.annotations.NullMarked;
