@NullMarked
package org.ratebook.office.tariffs.files;

import org.jspecify.annotations.NullMarked;
