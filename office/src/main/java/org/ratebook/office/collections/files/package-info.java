@NullMarked
package org.ratebook.office.collections.files;

import org.jspecify.annotations.NullMarked;
