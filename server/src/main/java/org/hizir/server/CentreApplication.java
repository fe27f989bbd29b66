package org.hizir.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Where Spring starts looking for the centre's components, which are in the wings beside this class. */
@SpringBootApplication(proxyBeanMethods = false)
class CentreApplication {}
