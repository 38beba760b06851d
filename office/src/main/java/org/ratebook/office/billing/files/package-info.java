@NullMarked
package org.ratebook.office.billing.files;

import org.jspecify.annotations.NullMarked;
