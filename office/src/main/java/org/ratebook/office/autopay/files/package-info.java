@NullMarked
package org.ratebook.office.autopay.files;

import org.jspecify.annotations.NullMarked;
