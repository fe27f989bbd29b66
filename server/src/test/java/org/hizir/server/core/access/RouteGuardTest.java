package org.hizir.server.core.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class RouteGuardTest {
    /** A new path outside {@code @Vital} fails this until somebody has decided whether a life may hang on it. */
    @Test
    void onlyWhatCanWaitIsThrottled() throws ClassNotFoundException {
        String canWait = """
                bookings broker cases/{id}/evidence.zip cases/{id}/notifications corridors deliveries demo devices
                diagnoses evidence-key.pem forms handovers hizir.crt hospitals imports journal lightings map map/marks
                map/route map/speeds map/stretch map/tiles metrics missions/{id}/forms open-work panel-alarms
                panel-settings panels partners policy privacy regions replay reports runs search session shifts staff
                stations status tokens travel travel.{format} units/{id}/track.{format} users""";

        assertThat(listThrottledPaths()).containsExactly(canWait.split("\\s+"));
    }

    private static Set<String> listThrottledPaths() throws ClassNotFoundException {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(RestController.class));
        Set<String> paths = new TreeSet<>();
        for (BeanDefinition found : scanner.findCandidateComponents("org.hizir.server")) {
            Class<?> routes = Class.forName(found.getBeanClassName());
            for (Method route : routes.getDeclaredMethods()) {
                if (!RouteGuard.isVital(routes) && AnnotatedElementUtils.hasAnnotation(route, RequestMapping.class)) {
                    paths.add(shorten(pathOf(routes) + pathOf(route)));
                }
            }
        }
        return paths;
    }

    private static String pathOf(AnnotatedElement element) {
        RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(element, RequestMapping.class);
        return mapping == null || mapping.path().length == 0 ? "" : mapping.path()[0];
    }

    /** To its first word, or for what is mostly vital, to the word that sets it apart. */
    private static String shorten(String path) {
        return path.replaceFirst("^(/api/v1)?/((cases|missions|units|map)/(\\{\\w+}/)?[^/]+|[^/]+).*", "$2");
    }
}
