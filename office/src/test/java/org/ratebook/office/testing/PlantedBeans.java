package org.ratebook.office.testing;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationContext;

/** Adds hooks and listeners to the shared office for the length of one test. */
public final class PlantedBeans implements AfterEachCallback {
    private final List<String> names = new ArrayList<>();

    @Autowired
    private ApplicationContext context;

    public void add(Object bean) {
        TestOffice.get().get(AutowiredAnnotationBeanPostProcessor.class).processInjection(this);
        String name = "planted" + names.size();
        names.add(name);
        beans().registerSingleton(name, bean);
    }

    public void removeAll() {
        names.forEach(name -> beans().destroySingleton(name));
        names.clear();
    }

    @Override
    public void afterEach(ExtensionContext test) {
        removeAll();
    }

    private DefaultListableBeanFactory beans() {
        return (DefaultListableBeanFactory) context.getAutowireCapableBeanFactory();
    }
}
