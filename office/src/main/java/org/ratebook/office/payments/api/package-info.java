@NullMarked
package org.ratebook.office.payments.api;

import org.jspecify.annotations.NullMarked;
