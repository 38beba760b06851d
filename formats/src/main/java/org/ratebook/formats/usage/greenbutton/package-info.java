@NullMarked
package org.ratebook.formats.usage.greenbutton;

import org.jspecify.annotations.NullMarked;
