from django.db import models


class Customer(models.Model):
    name = models.CharField(max_length=50, unique=True)
    contract = models.FileField(blank=True)


class Author(models.Model):
    name = models.CharField(max_length=50, unique=True)

    class Meta:
        db_table = "authors"
        ordering = ["id"]

    def __str__(self):
        return self.name


class Book(models.Model):
    title = models.CharField(max_length=50, unique=True)
    author = models.ForeignKey(Author, models.CASCADE)
    notes = models.TextField(blank=True)
    cover = models.FileField(blank=True, null=True)
    published = models.DateField(blank=True, null=True)
    revision = models.IntegerField(default=0)

    class Meta:
        db_table = "books"
        ordering = ["id"]

    def __str__(self):
        return self.title


class Chapter(models.Model):
    book = models.ForeignKey(Book, models.CASCADE)
    heading = models.CharField(max_length=50)
    translator = models.ForeignKey(Author, models.SET_NULL, blank=True, null=True)

    class Meta:
        db_table = "chapters"
