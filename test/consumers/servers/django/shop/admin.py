import csv

from django.contrib import admin
from django.http import HttpResponse
from django.urls import reverse
from django.utils.html import format_html

from .models import Author, Book, Chapter


@admin.register(Author)
class AuthorAdmin(admin.ModelAdmin):
    search_fields = ["name"]
    list_per_page = 3
    actions = ["export"]

    @admin.action(description="Export")
    def export(self, request, authors):
        response = HttpResponse(content_type="text/csv")
        response["Content-Disposition"] = 'attachment; filename="authors.csv"'
        csv.writer(response).writerows(authors.values_list("id", "name"))
        return response


class ChapterInline(admin.TabularInline):
    model = Chapter
    autocomplete_fields = ["translator"]
    extra = 0


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    inlines = [ChapterInline]
    list_display = ["title", "author", "edit"]

    def edit(self, book):
        return format_html(
            '<a href="{}" data-wx-open="iframe" data-wx-select="#content" data-wx-follow'
            ' data-wx-accept="{}" data-wx-update="#changelist-form">Edit</a>',
            reverse("admin:shop_book_change", args=[book.pk]),
            reverse("admin:shop_book_changelist"),
        )
