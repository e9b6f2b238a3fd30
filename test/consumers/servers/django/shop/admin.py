import csv

from django import forms
from django.contrib import admin, messages
from django.http import HttpResponse
from django.shortcuts import redirect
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


class BookForm(forms.ModelForm):
    """The admin lets the last save win, so this form guards against another user's edit."""

    class Meta:
        widgets = {"revision": forms.HiddenInput}

    def clean(self):
        if self.cleaned_data["revision"] != self.instance.revision:
            raise forms.ValidationError("Someone else has changed this book.")
        self.cleaned_data["revision"] += 1
        return super().clean()


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    form = BookForm
    inlines = [ChapterInline]
    list_display = ["title", "author", "edit"]

    def edit(self, book):
        return format_html(
            '<a href="{}" data-wx-open="iframe" data-wx-select="#content" data-wx-follow'
            ' data-wx-update="#changelist-form">Edit</a>',
            reverse("admin:shop_book_change", args=[book.pk]),
        )

    def delete_view(self, request, object_id):
        if request.method == "POST" and self.get_object(request, object_id).notes == "On loan":
            messages.error(request, "Unable to delete a book that is on loan.")
            return redirect("admin:shop_book_changelist")
        return super().delete_view(request, object_id)
