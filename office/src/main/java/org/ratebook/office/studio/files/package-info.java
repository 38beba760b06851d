@NullMarked
package org.ratebook.office.studio.files;

import org.jspecify.annotations.NullMarked;
