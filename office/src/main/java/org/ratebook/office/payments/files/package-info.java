@NullMarked
package org.ratebook.office.payments.files;

import org.jspecify.annotations.NullMarked;
