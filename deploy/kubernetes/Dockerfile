# An example, which has not been built: see docs/cluster.md. From the root of a built checkout:
#   docker build -f deploy/kubernetes/Dockerfile -t tailswap driver/target
# The base must hold Spark 4.1 and the connector of your file system, and use glibc, as the native solver does.
ARG SPARK_IMAGE=apache/spark:4.1.4
FROM ${SPARK_IMAGE}
COPY tailswap.jar /opt/tailswap/tailswap.jar
