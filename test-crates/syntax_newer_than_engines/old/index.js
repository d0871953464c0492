exports.city = (user) => user && user.city;
