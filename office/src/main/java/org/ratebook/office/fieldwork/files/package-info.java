@NullMarked
package org.ratebook.office.fieldwork.files;

import org.jspecify.annotations.NullMarked;
