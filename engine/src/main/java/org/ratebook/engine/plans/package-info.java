/** Help with paying: payment plans, whether they are kept, and budget billing. */
@NullMarked
package org.ratebook.engine.plans;

import org.jspecify.annotations.NullMarked;
