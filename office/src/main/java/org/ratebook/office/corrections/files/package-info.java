@NullMarked
package org.ratebook.office.corrections.files;

import org.jspecify.annotations.NullMarked;
