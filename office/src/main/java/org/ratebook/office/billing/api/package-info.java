@NullMarked
package org.ratebook.office.billing.api;

import org.jspecify.annotations.NullMarked;
