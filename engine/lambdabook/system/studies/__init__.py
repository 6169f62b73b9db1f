"""Studies of single parts beyond their rates: life, storage, dose, load and heating."""
