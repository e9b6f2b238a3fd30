export default {
  experimental: {
    // React warns of an attribute that differs from the server's only in its development build.
    allowDevelopmentBuild: process.env.NODE_ENV === 'development',
    // The build then asks no registry for newer versions.
    agentUpgrade: false,
  },
};
