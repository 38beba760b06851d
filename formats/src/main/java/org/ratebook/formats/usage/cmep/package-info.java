@NullMarked
package org.ratebook.formats.usage.cmep;

import org.jspecify.annotations.NullMarked;
