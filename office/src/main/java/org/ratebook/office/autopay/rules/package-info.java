@NullMarked
package org.ratebook.office.autopay.rules;

import org.jspecify.annotations.NullMarked;
