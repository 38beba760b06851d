@NullMarked
package org.ratebook.formats.usage.spreadsheet;

import org.jspecify.annotations.NullMarked;
