/**
 * Ratebook as a library, with no office and no database.
 */
@NullMarked
package org.ratebook.example;

import org.jspecify.annotations.NullMarked;
